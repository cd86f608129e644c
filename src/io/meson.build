subdir('shapes')

# libnetcdf is loaded by name when it is first needed, so only its header is used here.
netcdf = dependency('netcdf', include_type: 'system')
netcdf_headers = run_command(find_program('objdump'), '-p', netcdf.get_variable('libdir') / 'libnetcdf.so', check: true)
netcdf_library = netcdf_headers.stdout().split('SONAME')[1].split()[0]

io_dependencies = [
  netcdf.partial_dependency(compile_args: true, includes: true),
  cc.find_library('dl', required: false),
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
  'fields/charges.c',
  'fields/csv.c',
  'fields/fields.c',
  'fields/netcdf-library.c',
  'fields/netcdf-read.c',
  'fields/netcdf-write.c',
  'fields/probes.c',
  'fields/save.c',
  'fields/times.c',
  'fields/vts.c',
  'json-parts.c',
  'records.c',
  'settings-record.c',
  'study-records.c',
  'text-file.c',
  'video.c',
  c_args: '-DWS_NETCDF_LIBRARY="@0@"'.format(netcdf_library),
  include_directories: include_directories('../../data/examples'),
  dependencies: io_dependencies,
)
io = declare_dependency(link_with: io_library, dependencies: io_dependencies)
