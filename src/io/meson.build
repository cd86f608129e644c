subdir('shapes')

io_dependencies = [solver, shape_dependencies]
io_library = static_library('io',
  shape_sources,
  'text-file.c',
  dependencies: io_dependencies,
)
io = declare_dependency(link_with: io_library, dependencies: io_dependencies)
