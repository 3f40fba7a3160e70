const form = document.querySelector('#restock-form');

form.addEventListener('submit', (event) => {
  // The demo has no back end, so the form shows its own confirmation.
  event.preventDefault();
  const { product, units, depot, result } = form.elements;
  result.textContent = `Requested ${units.value} × ${product.value.trim()} for the ${depot.value} depot.`;
  product.value = '';
});
