bench = executable('worldsheet-bench',
  'bench.c', 'csv.c', 'drawing.c', 'formulas.c', 'leapfrog.c', 'measure.c', 'report.c', 'following.c', 'solving.c', 'stopping.c',
  dependencies: [support, state],
  link_with: waves,
)
benchmark('speed', bench,
  args: get_option('baseline') != '' ? ['--baseline', get_option('baseline')] : [],
  timeout: 900,
  verbose: true,
)
