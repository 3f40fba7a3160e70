import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  server: { host: '127.0.0.1' },
  // The toolkit is linked from the checkout, which has its own copy of React.
  resolve: { dedupe: ['react', 'react-dom'] },
});
