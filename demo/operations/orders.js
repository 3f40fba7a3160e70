// Enough made-up orders for the list to scroll.

const PRODUCTS = [
  ['Stoneware dinner set', 148],
  ['Enamel kettle', 64],
  ['Wool throw', 119],
  ['Oak serving board', 42],
  ['Cast iron skillet', 78],
  ['Linen apron', 36],
  ['Brass desk lamp', 165],
];
const STATUSES = ['Packing', 'Shipped', 'On hold', 'Shipped', 'Shipped'];

const element = (name, textContent) => Object.assign(document.createElement(name), { textContent });

function order(index) {
  const [product, price] = PRODUCTS[index % PRODUCTS.length];
  const status = element('small', STATUSES[index % STATUSES.length]);
  status.dataset.status = status.textContent;
  const row = document.createElement('li');
  row.append(
    element('b', product),
    element('span', `$${price.toFixed(2)}`),
    element('small', `#${20_814 - index} · ${2 + index * 3} min ago`),
    status,
  );
  return row;
}

document.querySelector('#order-list').append(...Array.from({ length: 20 }, (_, index) => order(index)));
