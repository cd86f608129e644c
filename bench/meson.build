bench = executable('worldsheet-bench', 'bench.c', 'drawing.c', 'leapfrog.c', 'measure.c', 'stopping.c',
  dependencies: [support, plot],
)
benchmark('speed', bench,
  args: get_option('baseline') != '' ? ['--baseline', get_option('baseline')] : [],
  timeout: 600,
  verbose: true,
)
