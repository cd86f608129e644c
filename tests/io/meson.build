german = []
if import('fs').exists('/usr/share/i18n/locales/de_DE')
  german = custom_target('german-locale', output: 'de_DE.UTF-8',
    command: ['localedef', '-i', 'de_DE', '-f', 'UTF-8', meson.current_build_dir() / 'de_DE.UTF-8'],
  )
endif

foreach name : ['document', 'number']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support)
  test(name, program, depends: german, kwargs: test_options, suite: 'unit')
endforeach

portable_base = declare_dependency(
  link_with: static_library('portable-base', base_sources, c_args: '-DWS_PORTABLE', include_directories: includes,
    dependencies: [glib, libm],
  ),
  include_directories: includes,
  dependencies: [glib, libm],
)

foreach suffix, layer : {'': base, '-portable': portable_base}
  foreach name : ['output', 'system']
    program = executable('test-' + name + suffix, 'test-' + name + '.c', dependencies: layer)
    test(name + suffix, program, kwargs: test_options, suite: 'unit')
  endforeach
endforeach
