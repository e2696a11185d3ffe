import './demo/demo.ts';
