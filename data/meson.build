subdir('examples')
subdir('help')

app_resource = gnome.compile_resources('app-resource', 'app.gresource.xml', c_name: 'ws_app')
datadir = get_option('datadir')

schema = files(app_id + '.gschema.xml')
compiled_schema = gnome.compile_schemas(depend_files: schema, build_by_default: true)
install_data(schema, install_dir: schema_dir)

install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')

desktop_files = [
  i18n.merge_file(input: app_id + '.desktop.in', output: app_id + '.desktop', type: 'desktop',
    po_dir: '../po', install: true, install_dir: datadir / 'applications'),
  i18n.merge_file(input: app_id + '.metainfo.xml.in', output: app_id + '.metainfo.xml',
    po_dir: '../po', install: true, install_dir: datadir / 'metainfo'),
  i18n.merge_file(input: app_id + '.mime.xml.in', output: app_id + '.xml',
    po_dir: '../po', install: true, install_dir: datadir / 'mime/packages'),
]

install_man('man/worldsheet.1', 'man/worldsheet-cli.1')
install_data('worldsheet-cli.bash', rename: 'worldsheet-cli', install_dir: datadir / 'bash-completion/completions')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
