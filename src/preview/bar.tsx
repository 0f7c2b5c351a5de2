import {
  Button,
  FluentProvider,
  IdPrefixProvider,
  Link,
  makeStyles,
  Text,
  tokens,
} from '@fluentui/react-components';
import { ArrowDownload20Regular } from '@fluentui/react-icons/svg/arrow-download';
import { useEffect, useRef } from 'react';
import { PRODUCT } from '../core/product';
import { t } from '../core/text';
import { useAction, useLive } from '../taskpane/hooks';
import type { PanelProps } from '../taskpane/panel';
import { Outcome } from '../taskpane/parts';
import { LIGHT } from '../taskpane/theme';
import { placeAddress } from '../workbook/address';
import { type Host, XLSX } from '../workbook/host';
import { cellsOf } from '../workbook/lookup';
import { isCellError } from '../workbook/model';

const PREVIEW = t('Preview without Excel', 'Aperçu sans Excel');
const DOWNLOAD = t('Download .xlsx', 'Télécharger le .xlsx');

const useStyles = makeStyles({
  bar: {
    display: 'flex',
    alignItems: 'center',
    gap: '12px',
    minHeight: '36px',
    padding: '4px 12px',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    whiteSpace: 'nowrap',
  },
  name: { color: tokens.colorBrandForeground1 },
  refusal: { flex: 1, whiteSpace: 'normal', color: tokens.colorPaletteRedForeground1 },
});

/** Excel shows a refused call's message on the cell's flag; the grid has none. The selected cell's comes first. */
async function refusalToShow(host: Host) {
  const refused = cellsOf(await host.read()).flatMap((cell) =>
    isCellError(cell.value) && cell.value.message ? [{ cell, message: cell.value.message }] : [],
  );
  const selected = placeAddress(await host.selection());
  const shown = refused.find(({ cell }) => placeAddress(cell) === selected) ?? refused[0];
  return shown && { ...shown, others: refused.length - 1 };
}

/** The workbook lives in this page alone, so the browser asks before leaving changes that were not downloaded. */
function useUnsaved(host: Host) {
  const unsaved = useRef(false);
  useEffect(() => {
    const ask = (event: Event) => unsaved.current && event.preventDefault();
    const stop = host.onChange(() => (unsaved.current = true));
    addEventListener('beforeunload', ask);
    return () => {
      stop();
      removeEventListener('beforeunload', ask);
    };
  }, [host]);
  return unsaved;
}

export function Bar({ host, language }: PanelProps) {
  const styles = useStyles();
  const { value: refusal } = useLive(host, ['change', 'selection'], () => refusalToShow(host));
  const [saving, unsaved] = [useAction(), useUnsaved(host)];
  const download = async () => {
    await host.save({ name: 'epb-cells.xlsx', type: XLSX, content: await host.file() });
    unsaved.current = false;
    return undefined;
  };
  return (
    <IdPrefixProvider value="bar-">
      <FluentProvider theme={LIGHT} className={styles.bar}>
        <img src="icon-32.png" alt="" width={24} height={24} />
        <Text size={400} weight="semibold" className={styles.name}>
          {PRODUCT}
        </Text>
        <Text>{PREVIEW[language]}</Text>
        <div role="status" className={styles.refusal}>
          {refusal && (
            <>
              <Link onClick={() => host.select(refusal.cell)}>{placeAddress(refusal.cell)}</Link>
              {` ${refusal.message}${refusal.others > 0 ? ` (+${refusal.others})` : ''}`}
            </>
          )}
        </div>
        <Outcome of={saving} />
        <Link href={language === 'en' ? '?lang=fr' : '?lang=en'}>
          {language === 'en' ? 'Français' : 'English'}
        </Link>
        <Button
          icon={<ArrowDownload20Regular />}
          disabledFocusable={saving.busy}
          onClick={() => saving.run(download)}
        >
          {DOWNLOAD[language]}
        </Button>
      </FluentProvider>
    </IdPrefixProvider>
  );
}
