cli = executable('worldsheet-cli',
  'commands.c', 'console.c', 'flags.c', 'main.c', 'request.c', 'summary.c',
  dependencies: [io, plot],
  install: true,
)
