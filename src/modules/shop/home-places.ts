/** How many features of each kind the home page shows. The newest get the places. */
export const HOME_PLACES = { banner: 1, product: 8, store: 6 }
