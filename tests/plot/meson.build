test('figures', executable('test-figures', 'test-figures.c', dependencies: [support, plot]),
  kwargs: test_options,
  suite: 'unit',
)
