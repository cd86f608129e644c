german = []
if import('fs').exists('/usr/share/i18n/locales/de_DE')
  german = custom_target('german-locale', output: 'de_DE.UTF-8',
    command: ['localedef', '-i', 'de_DE', '-f', 'UTF-8', meson.current_build_dir() / 'de_DE.UTF-8'],
  )
endif

foreach name : ['document', 'number', 'output']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support)
  test(name, program, depends: german, kwargs: test_options, suite: 'unit')
endforeach
