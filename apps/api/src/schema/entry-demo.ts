import './demo/demo.ts';
import './home/upcoming-plans.ts';
