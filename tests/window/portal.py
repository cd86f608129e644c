"""A stand-in for the desktop's file portal. Each argument answers one request: a path, or "error"."""
import pathlib
import sys

from gi.repository import Gio, GLib

INTERFACE = """<node><interface name="org.freedesktop.portal.FileChooser">
  <method name="SaveFile">
    <arg type="s"/><arg type="s"/><arg type="a{sv}"/><arg type="o" direction="out"/>
  </method>
  <property name="version" type="u" access="read"/>
</interface></node>"""
answers = sys.argv[1:]


def on_call(bus, sender, _path, _interface, _method, parameters, invocation):
    options, answer = parameters[2], answers.pop(0)
    print(options["current_name"], flush=True)
    if answer == "error":
        invocation.return_dbus_error("org.freedesktop.portal.Error.Failed", "out of order")
        return
    request = f"/org/freedesktop/portal/desktop/request/{sender[1:].replace('.', '_')}/{options['handle_token']}"
    invocation.return_value(GLib.Variant("(o)", (request,)))
    results = {"uris": GLib.Variant("as", [pathlib.Path(answer).as_uri()])}
    GLib.timeout_add(100, lambda: not bus.emit_signal(sender, request, "org.freedesktop.portal.Request", "Response",
                                                      GLib.Variant("(ua{sv})", (0, results))))


session = Gio.bus_get_sync(Gio.BusType.SESSION)
session.register_object("/org/freedesktop/portal/desktop", Gio.DBusNodeInfo.new_for_xml(INTERFACE).interfaces[0],
                        on_call, lambda *_: GLib.Variant("u", 4), None)
Gio.bus_own_name_on_connection(session, "org.freedesktop.portal.Desktop", 0, lambda *_: print("ready", flush=True))
GLib.MainLoop().run()
