shape_dependencies = [dependency('muparser', include_type: 'system')]
shape_sources = files(
  'curve.c',
  'formula-functions.c',
  'formula-grammar.c',
  'formula-mistakes.c',
  'formula-tokens.c',
  'formula.c',
  'ready-shapes.c',
  'table-cells.c',
  'table-columns.c',
  'table-drawing.c',
  'table-grid.c',
  'table-layout.c',
  'table-spellings.c',
  'table-shape.c',
  'table.c',
)
