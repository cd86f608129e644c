base_library = static_library('base',
  'error.c', 'i18n.c', 'number.c', 'output.c', 'ref-count.c', 'setting.c', 'text.c',
  include_directories: includes,
  dependencies: [glib, libm],
)
base = declare_dependency(link_with: base_library, include_directories: includes, dependencies: [glib, libm])
