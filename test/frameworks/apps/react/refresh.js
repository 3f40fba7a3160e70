// What a development server does for hot reloading. It must run before `react-dom` does.
import runtime from 'react-refresh/runtime';

runtime.injectIntoGlobalHook(window);

window.hotReload = (component, edited) => {
  for (const version of [component, edited]) runtime.register(version, 'component');
  runtime.performReactRefresh();
};
