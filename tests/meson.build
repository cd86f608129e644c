test_environment = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'G_SLICE': 'always-malloc',
  # glibc overwrites freed memory only past its cache. A use after free then fails every time.
  'GLIBC_TUNABLES': 'glibc.malloc.tcache_count=0',
  'MALLOC_PERTURB_': '165',
  'ASAN_OPTIONS': 'allocator_may_return_null=1',
  'WORLDSHEET': worldsheet.full_path(),
  'WORLDSHEET_CLI': cli.full_path(),
  'PYTHONPATH': meson.current_source_dir(),
  'PYTHONDONTWRITEBYTECODE': '1',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})
test_options = {'env': test_environment, 'protocol': 'tap', 'timeout': 300}

# The distribution's interpreter is the one that sees pyatspi and Pillow.
python = find_program('/usr/bin/python3', 'python3', required: false, disabler: true)

support = declare_dependency(
  link_with: static_library('support', 'support.c', dependencies: io),
  include_directories: '.',
  dependencies: io,
)

subdir('solver')
subdir('io')
subdir('shapes')
subdir('formula')
subdir('plot')
subdir('fuzz')
subdir('state')
subdir('cli')
subdir('release')
subdir('install')
subdir('window')
