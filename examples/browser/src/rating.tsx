import { useState, type ReactElement } from 'react';
import styles from './rating.module.css';
import { track } from './track.js';

export function Rating(): ReactElement {
  const [score, setScore] = useState(0);

  function rate(stars: number): void {
    setScore(stars);
    track(`rated ${stars}`);
  }

  return (
    <div role="group" className={styles.stars}>
      {[1, 2, 3, 4, 5].map((stars) => (
        <button
          key={stars}
          className={styles.star}
          aria-label={`${stars} of 5`}
          aria-pressed={stars <= score}
          onClick={() => rate(stars)}
        />
      ))}
    </div>
  );
}
