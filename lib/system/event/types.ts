// Every kind of event, as one union: comparing `type` with a constant makes that kind's attributes known.
import type * as types from '../../base/constants/events.js';
import type { Window } from '../window/window.js';
import { BaseEvent } from './base_event.js';

/** An event whose type is one of the constants so named. */
export type EventNamed<Name extends keyof typeof types> = BaseEvent & { readonly type: (typeof types)[Name] };

/** An event that happened in a window. */
export interface InWindow {
  /** The Window; null for the display's own. */
  window: Window | null;
}

/** A key went down or came up. */
export interface KeyEvent extends EventNamed<'KEYDOWN' | 'KEYUP'>, InWindow {
  /** What the key means in the layout: a `K_` constant. */
  key: number;
  /** The character that it typed, or ''. */
  unicode: string;
  /** The `KMOD_` bits after the event. */
  mod: number;
  /** Where the key is on the keyboard: a `KSCAN_` constant. */
  scancode: number;
}

/** Text was typed, or text was dropped on a window. */
export interface TextEvent extends EventNamed<'TEXTINPUT' | 'DROPTEXT'>, InWindow {
  /** One character or more. */
  text: string;
}

/** An input method is composing text. */
export interface TextEditingEvent extends EventNamed<'TEXTEDITING'>, InWindow {
  /** The text so far. */
  text: string;
  /** Where its selection starts. */
  start: number;
  /** How long its selection is. */
  length: number;
}

/** What all mouse events have. */
export interface OfMouse extends InWindow {
  /** Whether a finger on a touch screen stands in for the mouse. */
  touch: boolean;
}

/** The pointer moved. */
export interface MouseMotionEvent extends EventNamed<'MOUSEMOTION'>, OfMouse {
  /** Where it is, in the surface's pixels. */
  pos: [x: number, y: number];
  /** How far it moved. */
  rel: [x: number, y: number];
  /** 1 for each button that is down. */
  buttons: [left: number, middle: number, right: number];
}

/** A mouse button went down or came up. */
export interface MouseButtonEvent extends EventNamed<'MOUSEBUTTONDOWN' | 'MOUSEBUTTONUP'>, OfMouse {
  /** Where the pointer is, in the surface's pixels. */
  pos: [x: number, y: number];
  /** A `BUTTON_` constant. */
  button: number;
}

/** The wheel turned by `x` and `y` whole steps; right and up are positive. */
export type MouseWheelEvent = EventNamed<'MOUSEWHEEL'> &
  OfMouse &
  Record<'x' | 'y' | 'precise_x' | 'precise_y', number> &
  Record<'flipped', boolean>;

/** What the events of an open joystick have. */
export interface OfJoystick {
  /** The same as `Joystick.get_instance_id`. */
  instance_id: number;
  /** The device's index when it was opened. */
  joy: number;
}

/** An axis, ball, hat or button of an open Joystick changed. */
export type JoystickEvent = OfJoystick &
  (
    | (EventNamed<'JOYAXISMOTION'> & Record<'axis' | 'value', number>)
    | (EventNamed<'JOYBALLMOTION'> & Record<'ball', number> & Record<'rel', [x: number, y: number]>)
    | (EventNamed<'JOYHATMOTION'> & Record<'hat', number> & Record<'value', [x: number, y: number]>)
    | (EventNamed<'JOYBUTTONDOWN' | 'JOYBUTTONUP'> & Record<'button', number>)
  );

/** An axis, button or touchpad of an open Controller changed. */
export type ControllerEvent = Record<'instance_id', number> &
  (
    | (EventNamed<'CONTROLLERAXISMOTION'> & Record<'axis' | 'value', number>)
    | (EventNamed<'CONTROLLERBUTTONDOWN' | 'CONTROLLERBUTTONUP'> & Record<'button', number>)
    | (EventNamed<`CONTROLLERTOUCHPAD${'DOWN' | 'MOTION' | 'UP'}`> &
        Record<'touch_id' | 'finger_id' | 'x' | 'y' | 'pressure', number>)
  );

/** A device was plugged in or out, or got a new mapping. */
export type PlugEvent =
  | (EventNamed<'JOYDEVICEADDED' | 'CONTROLLERDEVICEADDED'> & Record<'device_index', number> & Record<'guid', string>)
  | (EventNamed<'JOYDEVICEREMOVED' | `CONTROLLERDEVICE${'REMOVED' | 'REMAPPED'}`> & Record<'instance_id', number>)
  | (EventNamed<'AUDIODEVICEADDED' | 'AUDIODEVICEREMOVED'> & Record<'which' | 'iscapture', number>);

/** Fingers on a touch screen. Positions run from 0 to 1. */
export type TouchEvent = Record<'touch_id' | 'x' | 'y', number> &
  (
    | (EventNamed<`FINGER${'DOWN' | 'MOTION' | 'UP'}`> &
        InWindow &
        Record<'finger_id' | 'dx' | 'dy' | 'pressure', number>)
    | (EventNamed<'MULTIGESTURE'> & Record<'rotated' | 'pinched' | 'num_fingers', number>)
  );

/** A window changed, or something was dropped on it. For a size, `x` and `y` are the width and height. */
export type WindowEvent = InWindow &
  (
    | (EventNamed<`WINDOW${'MOVED' | 'RESIZED' | 'SIZECHANGED'}`> & Record<'x' | 'y', number>)
    | (EventNamed<'WINDOWDISPLAYCHANGED'> & Record<'display_index', number>)
    | (EventNamed<'DROPFILE'> & Record<'file', string>)
    | EventNamed<`WINDOW${'SHOWN' | 'HIDDEN' | 'EXPOSED' | 'MINIMIZED' | 'MAXIMIZED' | 'RESTORED' | 'CLOSE'}`>
    | EventNamed<`WINDOW${'ENTER' | 'LEAVE' | 'FOCUSGAINED' | 'FOCUSLOST' | 'TAKEFOCUS' | 'HITTEST' | 'ICCPROFCHANGED'}`>
    | EventNamed<'DROPBEGIN' | 'DROPCOMPLETE'>
  );

/** The events by which pygame 1 told of a window's changes. Each comes just before its WindowEvent. */
export type LegacyEvent =
  | (EventNamed<'VIDEORESIZE'> & Record<'w' | 'h', number> & Record<'size', [width: number, height: number]>)
  | (EventNamed<'ACTIVEEVENT'> & Record<'gain' | 'state', number>)
  | EventNamed<'VIDEOEXPOSE'>;

/** A MIDI message, as `midi.midis2events` makes it. */
export type MidiEvent = EventNamed<'MIDIIN' | 'MIDIOUT'> &
  Record<'status' | 'data1' | 'data2' | 'data3' | 'timestamp' | 'vice_id', number>;

/** An event with no attributes. */
export type BareEvent = EventNamed<
  | 'NOEVENT'
  | 'QUIT'
  | 'SYSWMEVENT'
  | 'KEYMAPCHANGED'
  | 'LOCALECHANGED'
  | 'CLIPBOARDUPDATE'
  | 'CONTROLLERSENSORUPDATE'
  | Extract<keyof typeof types, `APP_${string}` | `RENDER_${string}`>
>;

/**
 * USEREVENT or a number from `event.custom_type`. TypeScript has no ranges, and `number` would keep the other events
 * from being told apart, so the first two such numbers stand for them all.
 */
export type UserEventType = typeof types.USEREVENT | 32867;

/** An event of the game's own, with any attributes. */
export interface UserEvent extends BaseEvent {
  /** USEREVENT or a number from `event.custom_type`. */
  readonly type: UserEventType;
  /** Whatever it was posted with. */
  [attribute: string]: unknown;
}

declare const attributes: unique symbol;

/** A number from `event.custom_type<Attributes>()`, whose type remembers what its events carry. */
export type CustomType<Attributes extends object> = UserEventType & {
  /** Only TypeScript sees it. @hidden */
  readonly [attributes]: Attributes;
};

/** Any event type but a {@link CustomType}. */
export type PlainType = number & {
  /** Only TypeScript sees it. @hidden */
  readonly [attributes]?: undefined;
};

/** An event of a {@link CustomType}, with its attributes. */
export type CustomEvent<Attributes extends object> = Omit<BaseEvent & Attributes, 'type'> & {
  /** The number from `event.custom_type`. */
  readonly type: CustomType<Attributes>;
};

/** Any event from the queue. */
export type Event =
  | KeyEvent
  | TextEvent
  | TextEditingEvent
  | MouseMotionEvent
  | MouseButtonEvent
  | MouseWheelEvent
  | JoystickEvent
  | ControllerEvent
  | PlugEvent
  | TouchEvent
  | WindowEvent
  | LegacyEvent
  | MidiEvent
  | BareEvent
  | UserEvent;

/** The kinds of event among `Kinds` that may have this type. */
export type KindsWith<Type, Kinds extends BaseEvent> = Kinds extends unknown
  ? Type extends Kinds['type']
    ? Kinds
    : never
  : never;

/** The events that have this type: a {@link KeyEvent} for `KEYDOWN`, and any event for a mere `number`. */
export type EventOf<Type extends number> = [Type] extends [never]
  ? Event
  : Type extends CustomType<infer Attributes>
    ? CustomEvent<Attributes>
    : Type extends Event['type']
      ? KindsWith<Type, Event>
      : Event;

/** The class of every event. */
export interface EventConstructor {
  /** An event with the attributes that its type was declared with. */
  new <Attributes extends object>(type: CustomType<Attributes>, dict: NoInfer<Attributes>): CustomEvent<Attributes>;
  /** An event with the attributes in a Map, or with none. */
  new (type: PlainType, dict?: ReadonlyMap<string, unknown>): BaseEvent & Record<string, unknown>;
  /** An event with these attributes. None is filled in. */
  new <Attributes extends object>(type: PlainType, dict: Attributes): BaseEvent & Attributes;
  /** Lets `instanceof` tell that a value is an event. */
  readonly prototype: Event;
}

/**
 * Makes an event to post.
 *
 * @example
 * event.post(new event.Event(USEREVENT, { score: 10 }));
 */
export const Event = BaseEvent as unknown as EventConstructor;
