test('install', python, args: files('test_install.py'), depends: [programs, desktop_files],
  kwargs: test_options,
  workdir: meson.project_build_root(),
  suite: 'cli',
)
