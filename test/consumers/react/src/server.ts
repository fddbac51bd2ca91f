import { renderToString } from 'react-dom/server';
import { app } from './app';

export const html = renderToString(app);
