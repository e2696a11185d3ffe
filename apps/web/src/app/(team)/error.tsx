'use client';

export { PageCrash as default } from '../../shell/crash.tsx';
