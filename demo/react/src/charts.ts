import {
  ArcElement,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  LinearScale,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import { useSyncExternalStore } from 'react';

Chart.register(
  ArcElement,
  BarElement,
  CategoryScale,
  Filler,
  LinearScale,
  LineElement,
  PointElement,
  Tooltip,
);

// A chart fills its widget. With animation on, Chart.js can miss the last step of a resize.
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.animation = false;
Chart.defaults.font.family = "'Inter Variable', system-ui, sans-serif";
Object.assign(Chart.defaults.elements.point, { radius: 0, hoverRadius: 4 });
Object.assign(Chart.defaults.elements.line, { borderWidth: 2, cubicInterpolationMode: 'monotone' });

const LIGHT = {
  accent: '#5b4bdb',
  tint: '#5b4bdb17',
  faint: '#b9bdcc',
  text: '#5f6579',
  grid: '#eceef3',
  series: ['#5b4bdb', '#1fa9c9', '#f2a33a', '#e8618c'],
};

const DARK: typeof LIGHT = {
  accent: '#a59bff',
  tint: '#a59bff1f',
  faint: '#565b70',
  text: '#9ea4b8',
  grid: '#242735',
  series: ['#a59bff', '#4cc6e2', '#f5b861', '#f085a8'],
};

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function subscribe(listener: () => void) {
  prefersDark.addEventListener('change', listener);
  return () => prefersDark.removeEventListener('change', listener);
}

/** A canvas does not follow `color-scheme`, so charts get their colours from here. */
export const useColors = () => useSyncExternalStore(subscribe, () => (prefersDark.matches ? DARK : LIGHT));
