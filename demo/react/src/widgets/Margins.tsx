import { componentWidget, Slot } from 'widget-interface/react';
import { money, percent } from '../format';
import preview from '../icons/margins.svg';
import { useReport } from '../report';

export const margins = componentWidget({
  type: 'margins',
  label: 'Product margins',
  description: 'Profit on each product. For administrators.',
  category: 'Reports',
  preview,
  colspan: 8,
  minWidth: 320,
  unique: true,
  component: Margins,
});

function Margins() {
  const { products } = useReport();

  return (
    <div className="margins">
      <Slot name="actions">
        <span className="badge">Admin</span>
      </Slot>
      <table>
        <thead>
          <tr>
            <th>Product</th>
            <th>Revenue</th>
            <th>Profit</th>
            <th>Margin</th>
          </tr>
        </thead>
        <tbody>
          {products.map(({ name, revenue, margin }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{money(revenue)}</td>
              <td>{money(revenue * margin)}</td>
              <td>
                <progress aria-hidden value={margin} /> {percent(margin)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
