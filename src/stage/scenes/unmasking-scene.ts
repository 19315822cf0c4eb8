/** The stranger trembles for a moment, and then the disguise is whisked away. */
import { expertFace } from '../art/casting.ts';
import { type ExpertCard, SUSPENSE_TIME, type UnmaskingContent } from '../content.ts';
import { revealLayout } from '../layout/reveal.ts';
import { Card, type CardLook } from '../objects/card.ts';
import { Office } from '../objects/office.ts';
import { starBurst } from '../objects/particles.ts';
import { StageScene } from '../objects/stage-scene.ts';

export class UnmaskingScene extends StageScene<UnmaskingContent> {
  *show({ disguised, unmasked, wasHonest }: UnmaskingContent): Generator<undefined> {
    const layout = revealLayout(this.setup.size);
    const office = this.add.existing(new Office(this, layout.office));
    yield* office.furnish();
    const cardOf = (expertCard: ExpertCard, cardLook: CardLook): Card =>
      this.add.existing(
        new Card(
          this,
          layout.alone,
          { name: expertCard.name, faceIn: (mood) => expertFace(expertCard.look, mood) },
          expertCard,
        ).show(expertCard, cardLook),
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
      office.stir();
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
