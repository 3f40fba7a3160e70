// The page's own texts. The dashboard's come from its locale modules. The translations are model-made.

export const TEXTS = {
  en: {
    title: 'Page builder',
    summary: 'Drag a widget onto the page, or click it to add it to the selected column.',
    language: 'Language',
    empty: 'This page is empty',
    emptyHint: 'Add a row and divide it into columns, or start with a widget.',
    figures: 'Figures',
    chart: 'Chart',
    agenda: 'Agenda',
  },
  de: {
    title: 'Seitenbaukasten',
    summary:
      'Ziehen Sie ein Widget auf die Seite, oder fügen Sie es per Klick der ausgewählten Spalte hinzu.',
    language: 'Sprache',
    empty: 'Diese Seite ist leer',
    emptyHint:
      'Fügen Sie eine Zeile hinzu und teilen Sie sie in Spalten, oder beginnen Sie mit einem Widget.',
    figures: 'Kennzahlen',
    chart: 'Diagramm',
    agenda: 'Termine',
  },
  fr: {
    title: 'Éditeur de page',
    summary:
      'Faites glisser un widget sur la page, ou cliquez dessus pour l’ajouter à la colonne sélectionnée.',
    language: 'Langue',
    empty: 'Cette page est vide',
    emptyHint: 'Ajoutez une ligne et divisez-la en colonnes, ou commencez par un widget.',
    figures: 'Chiffres',
    chart: 'Graphique',
    agenda: 'Agenda',
  },
  es: {
    title: 'Editor de páginas',
    summary: 'Arrastra un widget a la página, o haz clic en él para añadirlo a la columna seleccionada.',
    language: 'Idioma',
    empty: 'Esta página está vacía',
    emptyHint: 'Añade una fila y divídela en columnas, o empieza con un widget.',
    figures: 'Cifras',
    chart: 'Gráfico',
    agenda: 'Agenda',
  },
  ja: {
    title: 'ページビルダー',
    summary: 'ウィジェットをページにドラッグするか、クリックして選択中の列に追加します。',
    language: '言語',
    empty: 'このページは空です',
    emptyHint: '行を追加して列に分けるか、ウィジェットから始めます。',
    figures: '数値',
    chart: 'グラフ',
    agenda: '予定',
  },
  ar: {
    title: 'منشئ الصفحات',
    summary: 'اسحب أداة إلى الصفحة، أو انقر عليها لإضافتها إلى العمود المحدد.',
    language: 'اللغة',
    empty: 'هذه الصفحة فارغة',
    emptyHint: 'أضف صفًا وقسّمه إلى أعمدة، أو ابدأ بأداة.',
    figures: 'أرقام',
    chart: 'مخطط',
    agenda: 'جدول الأعمال',
  },
};
