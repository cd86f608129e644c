subdir('shapes')

io_dependencies = [
  plot,
  dependency('gio-2.0', include_type: 'system'),
  dependency('json-glib-1.0', include_type: 'system'),
]
io_library = static_library('io',
  shape_sources,
  examples_resource,
  'child.c',
  'command-line.c',
  'document-keys.c',
  'document-read.c',
  'document-write.c',
  'document.c',
  'encoder.c',
  'examples.c',
  'records.c',
  'solution-csv.c',
  'study-records.c',
  'text-file.c',
  'video.c',
  include_directories: include_directories('../../data/examples'),
  dependencies: io_dependencies,
)
io = declare_dependency(link_with: io_library, dependencies: io_dependencies)
