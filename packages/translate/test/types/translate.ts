import { Base } from '@alces/kernel';
import { type Catalogue, translate } from '@alces/translate';

const de: Catalogue = { 'label.error': 'Fehler', 'issues.more': ({ count }) => `und ${count} weitere` };

export const App = Base.with(translate({ de, fr: async () => ({ default: de }), it: () => de }, { language: 'de' }));

// @ts-expect-error a text is a string or a function
translate({ de: { 'label.error': 1 } });
