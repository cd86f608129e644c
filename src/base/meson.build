base_sources = files(
  'cgroup.c', 'draft-file.c', 'error.c', 'i18n.c', 'number.c', 'output.c', 'progress.c', 'ref-count.c',
  'setting.c', 'shortest.cpp', 'system.c', 'text.c',
)
base_library = static_library('base', base_sources, include_directories: includes, dependencies: [glib, libm])
base = declare_dependency(link_with: base_library, include_directories: includes, dependencies: [glib, libm])
