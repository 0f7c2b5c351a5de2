import { t } from '../../core/text';
import { number } from '../arguments';
import { AREA, VOLUME } from '../measures';

export const shape = {
  loss_area: number(
    t('Loss area A_T, on exterior dimensions', 'Surface de déperdition A_T, en dimensions extérieures'),
    AREA,
  ),
  volume: number(t('Volume, on exterior dimensions', 'Volume, en dimensions extérieures'), VOLUME),
};
