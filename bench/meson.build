bench = executable('worldsheet-bench',
  'bench.c', 'csv.c', 'drawing.c', 'following.c', 'formulas.c', 'leapfrog.c', 'measure.c', 'report.c', 'solving.c',
  'stopping.c', 'tolerance.c',
  dependencies: [support, state],
  link_with: waves,
)
benchmark('speed', bench,
  args: get_option('baseline') != '' ? ['--baseline', get_option('baseline')] : [],
  timeout: 900,
  verbose: true,
)
