test('release', python, args: files('test_release.py'), depends: programs, kwargs: test_options, suite: 'cli')
