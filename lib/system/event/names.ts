import * as types from '../../base/constants/events.js';

/** Each name is that of its constant, in mixed case and without underscores. */
const REGULAR_NAMES = `
  NoEvent Quit ActiveEvent SysWMEvent LocaleChanged ClipboardUpdate VideoResize VideoExpose MidiIn MidiOut
  AppTerminating AppLowMemory AppWillEnterBackground AppDidEnterBackground AppWillEnterForeground AppDidEnterForeground
  KeyDown KeyUp TextEditing TextInput KeyMapChanged MouseMotion MouseButtonDown MouseButtonUp MouseWheel
  JoyAxisMotion JoyBallMotion JoyHatMotion JoyButtonDown JoyButtonUp JoyDeviceAdded JoyDeviceRemoved
  ControllerAxisMotion ControllerButtonDown ControllerButtonUp ControllerDeviceAdded ControllerDeviceRemoved
  ControllerTouchpadDown ControllerTouchpadMotion ControllerTouchpadUp ControllerSensorUpdate
  FingerDown FingerUp FingerMotion MultiGesture DropFile DropText DropBegin DropComplete
  AudioDeviceAdded AudioDeviceRemoved RenderTargetsReset RenderDeviceReset
  WindowShown WindowHidden WindowExposed WindowMoved WindowResized WindowSizeChanged WindowMinimized WindowMaximized
  WindowRestored WindowEnter WindowLeave WindowFocusGained WindowFocusLost WindowClose WindowTakeFocus WindowHitTest
  WindowICCProfChanged WindowDisplayChanged`;

const type_by_letters = new Map(Object.entries(types).map(([name, type]) => [name.replaceAll('_', ''), type]));
const names = new Map<number | undefined, string>([[types.CONTROLLERDEVICEREMAPPED, 'ControllerDeviceMapped']]);
for (const name of REGULAR_NAMES.trim().split(/\s+/)) names.set(type_by_letters.get(name.toUpperCase()), name);

export function name_of_type(type: number): string {
  return names.get(type) ?? (type >= types.USEREVENT && type < types.NUMEVENTS ? 'UserEvent' : 'Unknown');
}
