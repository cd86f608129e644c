foreach name : ['solve', 'models', 'bad-input', 'files', 'json', 'fields', 'times', 'physics', 'python',
                'tolerance', 'video', 'studies', 'examples', 'teaching', 'languages']
  test('cli-' + name, python, args: files('test_' + name.underscorify() + '.py'), depends: programs,
    kwargs: test_options,
    suite: 'cli',
  )
endforeach
