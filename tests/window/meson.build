desktop = find_program('desktop')

foreach name : ['graphics', 'controls', 'figures', 'files', 'fields', 'dialogs', 'recovery', 'narrow',
                'access', 'lecture', 'guide', 'models', 'physics', 'release', 'wayland']
  test('window-' + name, desktop, args: [python.full_path(), files('test_' + name + '.py')], depends: programs,
    kwargs: test_options + {'timeout': 400},
    priority: 1,
    suite: 'window',
  )
endforeach

test('window-stress', desktop, args: executable('test-stress', 'test-stress.c', dependencies: [app, support]),
  depends: compiled_schema,
  kwargs: test_options + {'timeout': 600},
  priority: 1,
  suite: 'stress',
)

every_control = executable('test-every-control',
  'every-control/controls.c', 'every-control/hands.c', 'every-control/test-every-control.c',
  dependencies: [app, dependency('gtk4-x11', include_type: 'system')],
)
test('window-every-control', find_program('every-control/run'), args: every_control,
  depends: compiled_schema,
  env: test_environment,
  timeout: 900,
  priority: 2,
  suite: 'window',
)
