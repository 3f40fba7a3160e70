const form = document.querySelector('#restock-form');

form.addEventListener('submit', (event) => {
  // There is no warehouse behind the demo, so the form answers itself.
  event.preventDefault();
  const { product, units, depot, result } = form.elements;
  result.textContent = `Requested ${units.value} × ${product.value} for the ${depot.value} depot.`;
  product.value = '';
});
