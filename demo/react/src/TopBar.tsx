import logo from './icons/logo.svg';

interface Props {
  isAdmin: boolean;
  onAdminChange(isAdmin: boolean): void;
}

export function TopBar({ isAdmin, onAdminChange }: Props) {
  return (
    <header className="top-bar">
      <span className="brand">
        <img src={logo} alt="" width={26} height={26} /> Shop analytics
      </span>
      <select
        aria-label="Role"
        value={isAdmin ? 'admin' : 'member'}
        onChange={(event) => onAdminChange(event.target.value === 'admin')}
      >
        <option value="admin">Administrator</option>
        <option value="member">Member</option>
      </select>
    </header>
  );
}
