import { isFastOn } from './webgl.ts';

postMessage(isFastOn(new OffscreenCanvas(1, 1)));
