shape_dependencies = [dependency('muparser', include_type: 'system')]
shape_sources = files(
  'formula-functions.c',
  'formula-grammar.c',
  'formula-mistakes.c',
  'formula-tokens.c',
  'formula.c',
  'ready-shapes.c',
)
