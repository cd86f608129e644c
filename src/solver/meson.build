# OpenBLAS comes first, so that GSL calls it rather than its own reference BLAS.
solver_dependencies = [
  base,
  dependency('openblas', include_type: 'system'),
  dependency('gsl', include_type: 'system'),
  dependency('threads'),
]
solver_library = static_library('solver',
  'parameters.c',
  'problem.c',
  'sbp.c',
  'shape.c',
  'study-settings.c',
  dependencies: solver_dependencies,
)
solver = declare_dependency(link_with: solver_library, dependencies: solver_dependencies)
