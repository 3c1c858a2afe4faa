// Included before each file of PortMidi, so that it finds ALSA at run time and loads on a machine without it.
#pragma once

#include <alsa/asoundlib.h>

// The function's address, or NULL if ALSA is not installed.
void* lazy_alsa_symbol(const char* name);

#define LAZY(name)                                   \
  ({                                                 \
    static void* address;                            \
    if (!address) address = lazy_alsa_symbol(#name); \
    (__typeof__(&name))address;                      \
  })

// PortMidi calls this first, and no other if it fails.
#define snd_seq_open(...) (LAZY(snd_seq_open) ? LAZY(snd_seq_open)(__VA_ARGS__) : -ENOENT)

#define snd_midi_event_encode_byte LAZY(snd_midi_event_encode_byte)
#define snd_midi_event_free LAZY(snd_midi_event_free)
#define snd_midi_event_new LAZY(snd_midi_event_new)
#define snd_seq_alloc_queue LAZY(snd_seq_alloc_queue)
#define snd_seq_client_id LAZY(snd_seq_client_id)
#define snd_seq_client_info_get_client LAZY(snd_seq_client_info_get_client)
#define snd_seq_client_info_set_client LAZY(snd_seq_client_info_set_client)
#define snd_seq_client_info_sizeof LAZY(snd_seq_client_info_sizeof)
#define snd_seq_close LAZY(snd_seq_close)
#define snd_seq_connect_to LAZY(snd_seq_connect_to)
#define snd_seq_control_queue LAZY(snd_seq_control_queue)
#define snd_seq_create_port LAZY(snd_seq_create_port)
#define snd_seq_delete_port LAZY(snd_seq_delete_port)
#define snd_seq_disconnect_from LAZY(snd_seq_disconnect_from)
#define snd_seq_disconnect_to LAZY(snd_seq_disconnect_to)
#define snd_seq_drain_output LAZY(snd_seq_drain_output)
#define snd_seq_event_input LAZY(snd_seq_event_input)
#define snd_seq_event_input_pending LAZY(snd_seq_event_input_pending)
#define snd_seq_event_output LAZY(snd_seq_event_output)
#define snd_seq_free_queue LAZY(snd_seq_free_queue)
#define snd_seq_get_queue_status LAZY(snd_seq_get_queue_status)
#define snd_seq_port_info_get_capability LAZY(snd_seq_port_info_get_capability)
#define snd_seq_port_info_get_client LAZY(snd_seq_port_info_get_client)
#define snd_seq_port_info_get_name LAZY(snd_seq_port_info_get_name)
#define snd_seq_port_info_get_port LAZY(snd_seq_port_info_get_port)
#define snd_seq_port_info_set_capability LAZY(snd_seq_port_info_set_capability)
#define snd_seq_port_info_set_client LAZY(snd_seq_port_info_set_client)
#define snd_seq_port_info_set_port LAZY(snd_seq_port_info_set_port)
#define snd_seq_port_info_set_port_specified LAZY(snd_seq_port_info_set_port_specified)
#define snd_seq_port_info_set_type LAZY(snd_seq_port_info_set_type)
#define snd_seq_port_info_sizeof LAZY(snd_seq_port_info_sizeof)
#define snd_seq_port_subscribe_set_dest LAZY(snd_seq_port_subscribe_set_dest)
#define snd_seq_port_subscribe_set_sender LAZY(snd_seq_port_subscribe_set_sender)
#define snd_seq_port_subscribe_set_time_real LAZY(snd_seq_port_subscribe_set_time_real)
#define snd_seq_port_subscribe_set_time_update LAZY(snd_seq_port_subscribe_set_time_update)
#define snd_seq_port_subscribe_sizeof LAZY(snd_seq_port_subscribe_sizeof)
#define snd_seq_query_next_client LAZY(snd_seq_query_next_client)
#define snd_seq_query_next_port LAZY(snd_seq_query_next_port)
#define snd_seq_queue_status_get_tick_time LAZY(snd_seq_queue_status_get_tick_time)
#define snd_seq_queue_status_sizeof LAZY(snd_seq_queue_status_sizeof)
#define snd_seq_queue_tempo_set_ppq LAZY(snd_seq_queue_tempo_set_ppq)
#define snd_seq_queue_tempo_set_tempo LAZY(snd_seq_queue_tempo_set_tempo)
#define snd_seq_queue_tempo_sizeof LAZY(snd_seq_queue_tempo_sizeof)
#define snd_seq_set_queue_tempo LAZY(snd_seq_set_queue_tempo)
#define snd_seq_subscribe_port LAZY(snd_seq_subscribe_port)
#define snd_strerror LAZY(snd_strerror)
