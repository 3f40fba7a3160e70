import { Catalogue } from '../../../react/Catalogue';

export default function Page() {
  return <Catalogue />;
}
