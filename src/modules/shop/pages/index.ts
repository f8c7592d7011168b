import { AccountPage, AddressesPage } from "./account"
import { CategoryPage, SearchPage, StorePage, StoresPage } from "./browse"
import { CartPage } from "./cart"
import { CheckoutPage } from "./checkout"
import { FavouritesPage } from "./favourites"
import { HomePage } from "./home"
import { PaymentPage } from "./payment"
import { ProductPage } from "./product"
import { PurchasePage } from "./purchase"
import {
  ClaimOrdersPage,
  CountryPage,
  ForgotPasswordPage,
  ResetPasswordPage,
  SignInPage,
  SignUpPage,
} from "./single-forms"
import { LegalTextPage, MessagePage } from "./texts"

/** The shop's pages, by the names under which a project can replace them. */
export const PAGES = {
  home: HomePage,
  search: SearchPage,
  category: CategoryPage,
  stores: StoresPage,
  store: StorePage,
  product: ProductPage,
  cart: CartPage,
  checkout: CheckoutPage,
  payment: PaymentPage,
  purchase: PurchasePage,
  account: AccountPage,
  addresses: AddressesPage,
  favourites: FavouritesPage,
  signIn: SignInPage,
  signUp: SignUpPage,
  forgotPassword: ForgotPasswordPage,
  resetPassword: ResetPasswordPage,
  claimOrders: ClaimOrdersPage,
  country: CountryPage,
  legal: LegalTextPage,
  message: MessagePage,
}
