import { makeStyles, Spinner, tokens } from '@fluentui/react-components';
import { useEffect, useState } from 'react';
import { draw, type View } from '../../conduction/drawing';
import type { Model } from '../../conduction/model';
import { messageOf } from '../../core/errors';
import { runInSlices } from '../../core/task';
import { type Language, t } from '../../core/text';
import { Message } from '../parts';

const DRAWING = t('Calculating', 'Calcul en cours');

const useStyles = makeStyles({
  picture: {
    maxWidth: '560px',
    '& svg': { display: 'block', width: '100%', height: 'auto', borderRadius: tokens.borderRadiusMedium },
  },
  stale: { opacity: 0.5 },
});

/** One drawing. The last one stays, dimmed, while the next is made; work that is no longer wanted is cancelled. */
export function Picture({ model, view, language }: { model: Model; view: View; language: Language }) {
  const styles = useStyles();
  const wanted = JSON.stringify([model, view, language]);
  const [shown, setShown] = useState<{ of: string; svg?: string; problem?: string }>();
  useEffect(() => {
    const stop = new AbortController();
    runInSlices(draw(model, view, language), stop.signal).then(
      (drawing) => drawing && setShown({ of: wanted, svg: drawing.svg }),
      (error) => setShown({ of: wanted, problem: messageOf(error) }),
    );
    return () => stop.abort();
  }, [wanted]);

  const stale = shown?.of !== wanted;
  if (shown?.svg === undefined) {
    return stale ? (
      <Spinner size="small" label={DRAWING[language]} />
    ) : (
      <Message intent="error">{shown?.problem}</Message>
    );
  }
  return (
    <div className={styles.picture} aria-busy={stale}>
      <div className={stale ? styles.stale : undefined} dangerouslySetInnerHTML={{ __html: shown.svg }} />
    </div>
  );
}
