// The time would change if moving the widget reloaded its iframe.
document.querySelector('time').textContent = new Date().toLocaleTimeString();
