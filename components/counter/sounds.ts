/** In hertz. An earlier sale has a sound of its own, so that it is never taken for the one on the screen. */
const TUNES = { paid: [784, 988, 1319], earlierPaid: [523], trouble: [392, 311] };
const NOTE_SECONDS = 0.16;

let audio: AudioContext | undefined;

/** Call it at a tap, without which a browser plays nothing. */
export function allowSound(): void {
  audio ??= new AudioContext();
  if (audio.state !== "running") audio.resume();
}

export function play(tune: keyof typeof TUNES): void {
  navigator.vibrate?.(TUNES[tune].flatMap(() => [120, 60]));
  // A note that was put off would sound at the next tap, over another customer's sale.
  if (audio?.state !== "running") return;
  for (const [index, frequency] of TUNES[tune].entries()) {
    const start = audio.currentTime + index * NOTE_SECONDS;
    const [note, volume] = [new OscillatorNode(audio, { frequency, type: "triangle" }), new GainNode(audio)];
    volume.gain.setValueAtTime(0.8, start).exponentialRampToValueAtTime(0.01, start + 3 * NOTE_SECONDS);
    note.connect(volume).connect(audio.destination);
    note.start(start);
    note.stop(start + 3 * NOTE_SECONDS);
  }
}
