test('session', executable('test-session', 'test-session.c', dependencies: [support, state]),
  kwargs: test_options,
  suite: 'unit',
)
test('help', executable('test-help', 'test-help.c', dependencies: [support, state]),
  kwargs: test_options,
  suite: 'unit',
)
test('worker', executable('test-worker', 'test-worker.c', dependencies: [support, state]),
  kwargs: test_options,
  suite: ['unit', 'threads'],
)
test('choices', executable('test-choices', 'test-choices.c', dependencies: [support, state]),
  kwargs: test_options,
  suite: 'unit',
)
