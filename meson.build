project('worldsheet', 'c', 'cpp',
  version: '1.2.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'cpp_std=c++17', 'warning_level=2', 'buildtype=release'],
)

app_id = 'org.worldsheet.Worldsheet'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Worldsheet"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-fopenmp-simd', '-ffp-contract=fast', '-fno-math-errno', '-fno-trapping-math',
    '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2', '-Wundef', '-Wvla',
    '-Wpointer-arith', '-Wwrite-strings', '-Wfloat-conversion', '-Wold-style-definition',
    '-Wimplicit-fallthrough', '-Wredundant-decls',
  ),
  language: 'c',
)

schema_dir = get_option('prefix') / get_option('datadir') / 'glib-2.0' / 'schemas'

config = configuration_data()
config.set_quoted('WS_APP_ID', app_id)
config.set_quoted('WS_VERSION', meson.project_version())
config.set_quoted('WS_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('WS_SCHEMA_DIR', schema_dir)
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
# ThreadSanitizer is not yet running when the loader picks a clone.
config.set10('WS_HAVE_TARGET_CLONES', cc.get_id() == 'gcc' and get_option('b_sanitize') != 'thread' and cc.links('''
  __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"))) int f(void) { return 0; }
  int main(void) { return f(); }''', name: 'run-time vector dispatch'))
configure_file(output: 'config.h', configuration: config)

includes = include_directories('.', 'src')
libm = cc.find_library('m', required: false)
glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')

subdir('data')
subdir('src/base')
subdir('src/formula')
subdir('src/solver')
subdir('src/plot')
subdir('src/io')
subdir('src/cli')
subdir('src/app')
subdir('po')

# All that runs from the build tree.
programs = [worldsheet, cli, compiled_schema, catalogs]
alias_target('programs', worldsheet, cli, compiled_schema, catalogs)

if get_option('tests')
  subdir('tests')
  subdir('bench')
endif
