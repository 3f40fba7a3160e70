await customElements.whenDefined('wi-dashboard');

// Only the administrator is given a page that saves to the base layout. So a 403 means that their sign-in has ended.
document.querySelector('#dashboard').messages = {
  saveForbidden:
    'You are no longer signed in as the administrator. Open the last link that the server printed in another tab, and then try again.',
};
