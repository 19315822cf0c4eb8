/** What every page needs, but not before its first move. */
import './styles/print.css';
import { surviveTranslation } from './language/browser-translation.ts';

surviveTranslation(document.getElementById('app') as HTMLElement);
