/** The stranger trembles for a moment, and then the disguise is whisked away. */
import { expertFace } from '../art/casting.ts';
import { revealLayout } from '../layout/reveal.ts';
import { Card, type Manner } from '../objects/card.ts';
import { starBurst } from '../objects/particles.ts';
import { Room } from '../objects/room.ts';
import { type Sitter, SUSPENSE_TIME, type UnmaskingShot } from '../shots.ts';
import { StageScene } from './stage-scene.ts';

export class UnmaskingScene extends StageScene<UnmaskingShot> {
  constructor() {
    super('unmasking');
  }

  *show({ disguised, unmasked, wasHonest }: UnmaskingShot): Generator<void> {
    const layout = revealLayout(this.setting.size);
    const room = this.add.existing(new Room(this, layout.room));
    yield* room.furnish();
    const cardOf = (sitter: Sitter, manner: Manner): Card =>
      this.add.existing(
        new Card(
          this,
          layout.alone,
          { name: sitter.name, faceIn: (mood) => expertFace(sitter.look, mood) },
          sitter,
          manner,
        ),
      );
    const truth = cardOf(unmasked, { tone: wasHonest ? 'honest' : 'threat', mood: 'idle' }).setName('unmasked');
    if (!this.animated) return;
    truth.setVisible(false);
    yield;
    const mask = cardOf(disguised, { tone: 'expert', mood: 'idle' }).setName('disguised');
    const whiskAway = (): void => {
      this.enter(truth.setVisible(true), { scale: 0.8 }, { duration: 420, ease: 'Back.easeOut' });
      this.dismiss(
        mask,
        { x: mask.x + layout.alone.width, y: -layout.alone.height, angle: 50 },
        { duration: 380, ease: 'Quad.easeIn' },
      );
      starBurst(this, layout.alone, 150);
      room.stir();
    };
    const shakes = 5;
    const shaking = { x: mask.x + 5, duration: 45, yoyo: true, repeat: shakes - 1 };
    this.tweens.add({
      targets: mask,
      ...shaking,
      delay: SUSPENSE_TIME - 2 * shakes * shaking.duration,
      onComplete: whiskAway,
    });
  }
}
